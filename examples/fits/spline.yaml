title: Spline centred on its outer diameter
method: fits/spline
given:
  designation: D-8×52×60 H8/h7×10 F10/e9
