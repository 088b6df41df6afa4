method: mechanisms/four_bar
title:
  en: A four-bar linkage in twelve positions
  ru: Шарнирный четырёхзвенник в двенадцати положениях
  uk: Шарнірний чотириланковик у дванадцяти положеннях
given:
  l_OA: 47
  l_AB: 250
  l_BC: 135
  x_C: 230
  y_C: 0
  n1: 50 rpm
  phi1: [0, 30, 60, 90, 120, 150, 180, 210, 240, 270, 300, 330, 360]
