title: {en: Key of a gear wheel, ru: Шпонка зубчатого колеса, uk: Шпонка зубчастого колеса}
method: shafts/key
given: {T: 250 N*m, d: 45 mm}
