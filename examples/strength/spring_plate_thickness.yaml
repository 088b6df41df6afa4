title:
  en: Thickness of a spring plate for a given stress
  ru: Толщина пружинной пластины по заданному напряжению
  uk: Товщина пружинної пластини за заданим напруженням
method: strength/plate_bending
given:
  F: 45 N
  l: 60 mm
  b: 20 mm
  sigma: 200 MPa
want: [h]
