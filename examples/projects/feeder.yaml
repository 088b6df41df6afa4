# A course project from its own data, with no variant. Every size of the drive is left to the method.
method: projects/feeder
title: {en: Drive of a reciprocating feeder, ru: Привод качающегося питателя, uk: Привод хитного живильника}
given: {n1: 32 rpm, l_OA: 75, l_AB: 360, l_AS2: 120, m2: 14, m3: 30, P_max: 8.5 kN, return_share: 0.25, L_h: 12000}
