title: A standard fit for a clearance of 20 to 110 µm
method: fits/choose
given:
  D: 48 mm
  S_min_allow: 20 um
  S_max_allow: 110 um
