title: {en: Fatigue at a keyway, ru: Усталость в шпоночной канавке, uk: Втома у шпонковій канавці}
method: shafts/fatigue
given: {notch: keyway, steel: medium_carbon, sigma_u: 650 MPa, d: 42 mm, M: 180 N*m, T: 250 N*m, beta: 0.95}
