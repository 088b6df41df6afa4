title:
  en: Check of the axial chain of a bearing unit
  ru: Проверка осевой цепи подшипникового узла
  uk: Перевірка осьового ланцюга підшипникового вузла
method: fits/chain_check
given:
  upper_closing: 0 mm
  lower_closing: -1 mm
  links:
    - {size: 22.5, sign: 1, upper: 42, lower: -42}
    - {size: 30, sign: 1, upper: 0, lower: -84}
    - {size: 19.75, sign: 1, upper: 250, lower: -250}
    - {size: 8, sign: 1, upper: 29, lower: -29}
    - {size: 3, sign: -1, upper: 0, lower: -40}
    - {size: 74.25, sign: -1, upper: 595, lower: 361}
