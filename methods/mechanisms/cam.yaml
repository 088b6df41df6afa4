title:
  en: Motion of a cam follower
  ru: Движение толкателя кулачкового механизма
  uk: Рух штовхача кулачкового механізму
source:
  en: Belsky and Tarikov 2006, problem 2
  ru: Бельский, Тариков, 2006, задача 2
  uk: Бельський, Тариков, 2006, задача 2
note:
  en: The cam angle runs from the start of the rise, and may be a list. The analogues are derivatives by the cam angle
    in radians. The manual's law is `ramp`.
  ru: Угол кулачка отсчитывают от начала удаления; он может быть списком. Аналоги — производные по углу кулачка в
    радианах. В пособии рассмотрен закон `ramp`.
  uk: Кут кулачка відлічують від початку віддалення; він може бути списком. Аналоги — похідні за кутом кулачка в
    радіанах. У посібнику розглянуто закон `ramp`.

quantities:
  # Those with no name are named in mechanisms/cam_law.
  law: {type: text, symbol: {en: law, ru: закон, uk: закон}}
  split: {symbol: k_1}
  h: {name: {en: Stroke of the follower, ru: Ход толкателя, uk: Хід штовхача}, unit: mm, above: 0}
  phi_rise:
    name: {en: Rise angle, ru: Угол удаления, uk: Кут віддалення}
    symbol: {en: φ_r, ru: φ_у, uk: φ_в}
    unit: deg
    above: 0
    max: 360
  phi:
    name: &phi {en: Cam angle, ru: Угол поворота кулачка, uk: Кут повороту кулачка}
    unit: deg
    min: 0
    rows: angles
  n: {name: {en: Cam speed, ru: Частота вращения кулачка, uk: Частота обертання кулачка}, unit: rpm, above: 0}
  k: {}
  zeta: {}
  delta: {}
  xi: {}
  s:
    name: &s {en: Displacement of the follower, ru: Перемещение толкателя, uk: Переміщення штовхача}
    unit: mm
    min: 0
    rows: angles
  ds: {name: &ds {en: Velocity analogue, ru: Аналог скорости, uk: Аналог швидкості}, symbol: s′, unit: mm, rows: angles}
  dds:
    name: &dds {en: Acceleration analogue, ru: Аналог ускорения, uk: Аналог прискорення}
    symbol: s″
    unit: mm
    rows: angles
  omega:
    name: {en: Angular velocity of the cam, ru: Угловая скорость кулачка, uk: Кутова швидкість кулачка}
    unit: rad/s
  v: {name: {en: Velocity of the follower, ru: Скорость толкателя, uk: Швидкість штовхача}, unit: m/s, rows: angles}
  a:
    name: {en: Acceleration of the follower, ru: Ускорение толкателя, uk: Прискорення штовхача}
    unit: m/s^2
    rows: angles
  # The whole rise, for the figure.
  phi_curve: {name: *phi, symbol: φ, unit: deg}
  s_curve: {name: *s, symbol: s, unit: mm}
  ds_curve: {name: *ds, symbol: s′, unit: mm}
  dds_curve: {name: *dds, symbol: s″, unit: mm}

steps:
  - check: phi <= phi_rise
    severity: refuse
    message:
      en: The cam angle {phi} lies past the end of the rise, {phi_rise}
      ru: Угол кулачка {phi} больше угла удаления {phi_rise}
      uk: Кут кулачка {phi} більший за кут віддалення {phi_rise}
  - equation: k = phi/phi_rise
  - use: mechanisms/cam_law
    share: all
  - equation: s = zeta*h
  - equation: ds = delta*h/phi_rise
  - equation: dds = xi*h/phi_rise^2
  - equation: omega = 2*pi*n
  - equation: v = ds*omega
  - equation: a = dds*omega^2

  - {use: mechanisms/cam_law, as: curve, share: [law, split], bind: {k: "range(0, 1, 0.005)"}, quiet: true}
  - {formula: phi_curve = curve.k*phi_rise, quiet: true}
  - {formula: s_curve = curve.zeta*h, quiet: true}
  - {formula: ds_curve = curve.delta*h/phi_rise, quiet: true}
  - {formula: dds_curve = curve.xi*h/phi_rise^2, quiet: true}

figures:
  - kind: plot
    title: {en: Motion of the follower over the rise, ru: Диаграммы движения толкателя, uk: Діаграми руху штовхача}
    x: phi_curve
    y: [s_curve, ds_curve, dds_curve]

examples:
  - name: {en: Problem 2, ru: Задача 2, uk: Задача 2}
    given: {law: ramp, h: 30, phi_rise: 120, phi: [40, 90]}
    expect: {s: [3.556, 25.50]}
  - given: {law: parabolic, h: 30, phi_rise: 120, phi: 75}
    expect: {s: 21.56}
  - given: {law: sine, h: 30, phi_rise: 120, phi: 40}
    expect: {s: 5.865}
  - name:
      en: Harmonic motion, with s′ = h/2 at the middle of a rise of 180°
      ru: "Гармонический закон: s′ = h/2 в середине подъёма на 180°"
      uk: "Гармонічний закон: s′ = h/2 посередині підйому на 180°"
    given: {law: cosine, h: 30, phi_rise: 180, phi: 90, omega: 10}
    expect: {s: 15.00, ds: 15.00, v: 0.1500}
  - name:
      en: The stroke that gives a wanted displacement
      ru: Ход по заданному перемещению
      uk: Хід за заданим переміщенням
    given: {law: cosine, s: 7.5, phi_rise: 120, phi: 40}
    expect: {h: 30.00}
  - name:
      en: The angle at which it is reached
      ru: Угол, при котором оно достигается
      uk: Кут, за якого воно досягається
    given: {law: ramp, h: 30, phi_rise: 120, s: 25.5}
    expect: {phi: 90.00}
