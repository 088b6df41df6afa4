title: Sizing of a spur stage
note: The benchmark's workload, of 6 inputs and 26 steps. Its tables have a textbook's shape, but are not design data.

quantities:
  P:        {name: Power, unit: kW}
  n1:       {name: Speed, unit: rpm}
  u:        {name: Ratio}
  sigma_HP: {name: Contact limit, unit: MPa}
  psi_bd:   {name: Relative width}
  K_Hbeta:  {name: Load factor}
  T1:       {name: Torque, unit: N*m}
  d1_min:   {name: Smallest diameter, unit: mm}
  b:        {name: Width, unit: mm}
  m_min:    {name: Smallest module, unit: mm}
  m:        {name: Module, unit: mm}
  z1:       {name: Teeth of the pinion}
  z2:       {name: Teeth of the wheel}
  u_act:    {name: Ratio of the teeth}
  d1:       {name: Pitch circle of the pinion, unit: mm}
  d2:       {name: Pitch circle of the wheel, unit: mm}
  a_w:      {name: Centre distance, unit: mm}
  da1:      {name: Tip circle of the pinion, unit: mm}
  df1:      {name: Root circle of the pinion, unit: mm}
  da2:      {name: Tip circle of the wheel, unit: mm}
  df2:      {name: Root circle of the wheel, unit: mm}
  v:        {name: Peripheral speed, unit: m/s}
  K_v:      {name: Speed factor}
  F_t:      {name: Tangential force, unit: N}
  F_r:      {name: Radial force, unit: N}
  sigma_H:  {name: Contact stress, unit: MPa}
  Y_F1:     {name: Form factor of the pinion}
  Y_F2:     {name: Form factor of the wheel}
  sigma_F1: {name: Root stress of the pinion, unit: MPa}
  sigma_F2: {name: Root stress of the wheel, unit: MPa}

steps:
  - {formula: T1 = 9550*P/n1, empirical: true}
  - {formula: d1_min = 770*cbrt(T1*K_Hbeta*(u + 1)/(psi_bd*sigma_HP^2*u)), empirical: true}
  - {round: b = psi_bd*d1_min, to: 1, direction: up}
  - formula: m_min = b/25
  - {round: m = m_min, to: [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25], direction: up}
  - {round: "z1 = max(17, d1_min/m)", to: 1}
  - {round: z2 = z1*u, to: 1}

  - formula: u_act = z2/z1
  - formula: d1 = m*z1
  - formula: d2 = m*z2
  - formula: a_w = (d1 + d2)/2
  - formula: da1 = d1 + 2*m
  - formula: df1 = d1 - 2.5*m
  - formula: da2 = d2 + 2*m
  - formula: df2 = d2 - 2.5*m

  - formula: v = pi*d1*n1
  - {lookup: bench/dynamic_factor, where: {v: v}, take: {K_v: K_v}}
  - formula: F_t = 2*T1/d1
  - formula: F_r = F_t*tan(20[deg])

  - {formula: sigma_H = 436*sqrt(F_t*K_Hbeta*K_v*(u_act + 1)/(b*d1*u_act)), empirical: true}
  - {check: sigma_H <= sigma_HP, name: Contact}
  - {lookup: bench/form_factor, where: {z: "min(z1, 100)"}, take: {Y_F1: Y_F}}
  - {lookup: bench/form_factor, where: {z: "min(z2, 100)"}, take: {Y_F2: Y_F}}
  - formula: sigma_F1 = Y_F1*F_t*K_Hbeta*K_v/(b*m)
  - formula: sigma_F2 = sigma_F1*Y_F2/Y_F1
  - {check: "max(sigma_F1, sigma_F2) <= 140[MPa]", name: Bending}
