title:
  en: A standard fit for a clearance of 20 to 110 µm
  ru: Стандартная посадка для зазора от 20 до 110 мкм
  uk: Стандартна посадка для зазору від 20 до 110 мкм
method: fits/choose
given:
  D: 48 mm
  S_min_allow: 20 um
  S_max_allow: 110 um
