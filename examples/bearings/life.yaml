title: {en: The rating for a life, ru: Грузоподъёмность по ресурсу, uk: Вантажопідйомність за ресурсом}
method: bearings/life
given: {kind: ball, P: 2.8 kN, n: 720 rpm, L_h: 20000 h}
want: [C]
