title:
  en: Output shaft of a feeder's worm reducer
  ru: Тихоходный вал червячного редуктора питателя
  uk: Тихохідний вал черв'ячного редуктора живильника
method: shafts/worm_output
given: {T2: 260 N*m, n2: 35 rpm, d2: 200 mm, b2: 45 mm, F_r: 950 N, F_a2: 500 N}
