title: {en: Plug gauge for the hole 60 H7, ru: Калибр-пробка для отверстия 60 H7, uk: Калібр-пробка для отвору 60 H7}
method: fits/plug_gauge
given:
  D: 60 mm
  field: H7
