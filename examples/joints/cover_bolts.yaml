title:
  en: Tightened bolts of a cylinder cover
  ru: Затянутые болты крышки цилиндра
  uk: Затягнуті болти кришки циліндра
method: joints/bolt
given:
  F: 60 kN
  z: 8
  property_class: "8.8"
  tightening: controlled
