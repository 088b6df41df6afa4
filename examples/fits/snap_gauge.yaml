title: {en: Snap gauge for the shaft 55 f8, ru: Калибр-скоба для вала 55 f8, uk: Калібр-скоба для вала 55 f8}
method: fits/snap_gauge
given:
  D: 55 mm
  field: f8
