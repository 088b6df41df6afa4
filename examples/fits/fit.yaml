title: {en: Clearance fit 48 H8/f8, ru: Посадка с зазором 48 H8/f8, uk: Посадка із зазором 48 H8/f8}
method: fits/fit
given:
  D: 48 mm
  fit: H8/f8
