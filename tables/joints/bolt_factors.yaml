title:
  en: Factors of a tightened bolt
  ru: Коэффициенты для затянутого болта
  uk: Коефіцієнти для затягнутого болта
source:
  en: The textbook course of machine design
  ru: Курс деталей машин
  uk: Курс деталей машин
note:
  en: For steel or cast iron parts with no soft gasket, and a coefficient of friction near 0.15.
  ru: Для стальных и чугунных деталей без мягкой прокладки при коэффициенте трения около 0,15.
  uk: Для сталевих і чавунних деталей без м’якої прокладки за коефіцієнта тертя близько 0,15.
status: recalled
columns:
  tightening: {name: {en: Tightening, ru: Затяжка, uk: Затягування}, type: text}
  chi:
    name: {en: Share of the load that the bolt takes, ru: Коэффициент внешней нагрузки, uk: Коефіцієнт зовнішнього навантаження}
  k_tau: {name: {en: Factor for the torsion of tightening, ru: Коэффициент скручивания, uk: Коефіцієнт скручування}}
  k_T: {name: {en: Torque factor, ru: Коэффициент момента затяжки, uk: Коефіцієнт моменту затягування}}
rows:
  - [controlled, 0.25, 1.3, 0.2]
  - [uncontrolled, 0.25, 1.3, 0.2]
