title: Sizing of a spur stage
note: The benchmark's workload, of 6 inputs and 26 steps. Its tables have a textbook's shape, but are not design data.

quantities:
  P:        {unit: kW}
  n1:       {unit: rpm}
  u:        {}
  sigma_HP: {unit: MPa}
  psi_bd:   {}
  K_Hbeta:  {}
  T1:       {unit: N*m}
  d1_min:   {unit: mm}
  b:        {unit: mm}
  m_min:    {unit: mm}
  m:        {unit: mm}
  z1:       {}
  z2:       {}
  u_act:    {}
  d1:       {unit: mm}
  d2:       {unit: mm}
  a_w:      {unit: mm}
  da1:      {unit: mm}
  df1:      {unit: mm}
  da2:      {unit: mm}
  df2:      {unit: mm}
  v:        {unit: m/s}
  K_v:      {}
  F_t:      {unit: N}
  F_r:      {unit: N}
  sigma_H:  {unit: MPa}
  Y_F1:     {}
  Y_F2:     {}
  sigma_F1: {unit: MPa}
  sigma_F2: {unit: MPa}

steps:
  - {section: Size, formula: T1 = 9550*P/n1, empirical: true}
  - {formula: d1_min = 770*cbrt(T1*K_Hbeta*(u + 1)/(psi_bd*sigma_HP^2*u)), empirical: true}
  - {round: b = psi_bd*d1_min, to: 1, direction: up}
  - formula: m_min = b/25
  - {round: m = m_min, to: [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25], direction: up}
  - {round: "z1 = max(17, d1_min/m)", to: 1}
  - {round: z2 = z1*u, to: 1}

  - {section: Geometry, formula: u_act = z2/z1}
  - formula: d1 = m*z1
  - formula: d2 = m*z2
  - formula: a_w = (d1 + d2)/2
  - formula: da1 = d1 + 2*m
  - formula: df1 = d1 - 2.5*m
  - formula: da2 = d2 + 2*m
  - formula: df2 = d2 - 2.5*m

  - {section: Loads, formula: v = pi*d1*n1}
  - {lookup: bench/dynamic_factor, where: {v: v}, take: {K_v: K_v}}
  - formula: F_t = 2*T1/d1
  - formula: F_r = F_t*tan(20[deg])

  - {section: Strength, formula: sigma_H = 436*sqrt(F_t*K_Hbeta*K_v*(u_act + 1)/(b*d1*u_act)), empirical: true}
  - {check: sigma_H <= sigma_HP, name: Contact}
  - {lookup: bench/form_factor, where: {z: "min(z1, 100)"}, take: {Y_F1: Y_F}}
  - {lookup: bench/form_factor, where: {z: "min(z2, 100)"}, take: {Y_F2: Y_F}}
  - formula: sigma_F1 = Y_F1*F_t*K_Hbeta*K_v/(b*m)
  - formula: sigma_F2 = sigma_F1*Y_F2/Y_F1
  - {check: "max(sigma_F1, sigma_F2) <= 140[MPa]", name: Bending}
