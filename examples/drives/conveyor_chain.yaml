title:
  en: Chain drive from a reducer to a conveyor
  ru: Цепная передача от редуктора к конвейеру
  uk: Ланцюгова передача від редуктора до конвеєра
method: drives/chain_design
given:
  P1: 4 kW
  n1: 180 rpm
  n2: 72 rpm
  K_A: 1.25
  theta: 45 deg
  lubrication: periodic
