method: mechanisms/cam
title: {en: Rise of a cam follower, ru: Удаление толкателя, uk: Віддалення штовхача}
given: {law: ramp, h: 30 mm, phi_rise: 120°, split: 0.5, n: 300 rpm, phi: [0, 20, 40, 60, 80, 100, 120]}
