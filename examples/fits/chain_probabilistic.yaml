title:
  en: Axial chain of a bearing unit, probabilistic
  ru: Осевая цепь подшипникового узла, вероятностный метод
  uk: Осьовий ланцюг підшипникового вузла, імовірнісний метод
method: fits/chain_design
given:
  approach: probabilistic
  links:
    - {size: 22.5, sign: 1, role: js}
    - {size: 30, sign: 1, role: h}
    - {size: 19.75, sign: 1, role: fixed, upper_fixed: 0.25 mm, lower_fixed: -0.25 mm}
    - {size: 8, sign: 1, role: js}
    - {size: 3, sign: -1, role: h}
    - {size: 74.25, sign: -1, role: dependent}
  size_closing: 3 mm
  upper_closing: 0 mm
  lower_closing: -1 mm
