// The look of a PDF note. Only the fonts that come inside typst are named.
#let serif = "Libertinus Serif"
#let plain(body) = math.class("normal", text(font: serif, body))
#let slanted(body) = math.class("normal", text(font: serif, style: "italic", body))
#let lines(..rows) = math.vec(delim: none, align: left, gap: 0.5em, ..rows)

#let tall(body) = text(top-edge: "bounds", bottom-edge: "bounds", body)

#let indent = 12.5mm
#let paragraph(role, body) = {
  let indented = [#h(indent)#body]
  if role == "lead" { block(sticky: true, above: 1.1em, par(indented)) }
  else if role == "where" { par(justify: false, body) }
  else if role == "remark" { text(11pt, par(indented)) }
  else if role == "fail" { strong(par(indented)) }
  else if role == "small" { block(above: 2em, text(8pt, par(justify: false, body))) }
  else { par(indented) }
}

// The lines were broken by an estimate of their width; one that still overhangs is set a little smaller.
#let equation(sticky, rows) = block(width: 100%, breakable: false, sticky: sticky, above: 0.9em, below: 0.9em, layout(page => {
  let whole = stack(spacing: 0.75em, ..rows.map(row => align(center, row)))
  let wide = calc.max(..rows.map(row => measure(row).width))
  if wide > page.width {
    align(center, scale(page.width / wide * 100%, reflow: true, box(width: wide, whole)))
  } else { whole }
}))

// The caption is a part of the repeated head, where on later pages it says that the table goes on.
#let grid-of(captions, small, columns, aligns, head, cells) = block(above: 1.1em, below: 1.3em, breakable: not small, {
  set par(justify: false, leading: 0.5em)
  set table.cell(breakable: false)
  let heads = counter(captions.first())
  let caption = heads.step() + context text(12pt, if heads.get().first() > 1 { captions.last() } else { captions.first() })
  set text(11pt, hyphenate: false)
  table(
    columns: columns, stroke: 0.5pt, inset: (x: 4pt, y: 5pt),
    align: (x, y) => horizon + if y > 1 and aligns.at(x) == "l" { left } else { center },
    table.header(
      table.cell(colspan: columns.len(), stroke: none, align: left, inset: (x: 0pt, top: 0pt, bottom: 7pt), caption),
      ..head.map(strong),
    ),
    ..cells,
  )
})

#let picture(caption, svg) = block(width: 100%, breakable: false, above: 1em, below: 1.3em, align(center, {
  image(bytes(svg), format: "svg", alt: caption)
  par(justify: false, caption)
}))

// The frame and the title blocks of GOST 2.104: form 2 on the first sheet of text, form 2a on the others.
#let fitted(body, size, wide, tall) = context {
  let sized(size) = text(size, hyphenate: false, par(justify: false, leading: 0.35em, body))
  let size = size
  while size > 4pt and measure(sized(size), width: wide).height > tall { size -= 0.5pt }
  sized(size)
}

#let stamp(about, first) = {
  let (change, sheet, document, sign, day, made, checked, norm, approved, letter, sheets) = about.words
  let thick = 1.2pt
  let cell(x, y, wide, tall, body, size: 9pt, side: center, stroke: thick) = place(
    dx: x * 1mm, dy: y * 1mm,
    rect(width: wide * 1mm, height: tall * 1mm, stroke: stroke, inset: (x: 0.6mm, y: 0pt),
      align(side + horizon, fitted(body, size, wide * 1mm - 1.2mm, tall * 1mm - 1.5mm))),
  )
  let (tall, here-is) = (if first { 40 } else { 15 }, counter(page).display())
  set text(style: "italic")
  block(width: 185mm, height: tall * 1mm, {
    for y in range(5, tall, step: 5) { place(dy: y * 1mm, line(length: 65mm, stroke: 0.4pt)) }
    for (x, wide, name) in ((0, 7, change), (7, 10, sheet), (17, 23, document), (40, 15, sign), (55, 10, day)) {
      cell(x, 0, wide, 10, "")
      cell(x, 10, wide, 5, name, size: 8.5pt)
      if first and x > 7 { cell(x, 15, wide, 25, "") }
    }
    cell(65, 0, if first { 120 } else { 110 }, 15, about.kind, size: 14pt)
    if first {
      for (y, name) in ((15, made), (20, checked), (30, norm), (35, approved)) {
        cell(0, y, 17, 5, name, side: left, stroke: none)
      }
      cell(17, 15, 23, 5, about.author, side: left, stroke: none)
      cell(65, 15, 70, 25, about.title, size: 12pt)
      for (x, wide, name, value) in ((135, 15, letter, ""), (150, 15, sheet, here-is), (165, 20, sheets, counter(page).final().first())) {
        cell(x, 15, wide, 5, name)
        cell(x, 20, wide, 5, [#value])
      }
      for x in (140, 145) { place(dx: x * 1mm, dy: 20mm, line(angle: 90deg, length: 5mm, stroke: 0.4pt)) }
      cell(135, 25, 50, 15, about.organisation, size: 10pt)
    } else {
      cell(175, 0, 10, 7, sheet)
      cell(175, 7, 10, 8, here-is, size: 11pt)
    }
  })
}

#let frame(about) = context {
  place(top + left, dx: 20mm, dy: 5mm, rect(width: 185mm, height: 287mm, stroke: 1.2pt))
  if here().page() > 1 { place(bottom + left, dx: 20mm, dy: -5mm, stamp(about, here().page() == 2)) }
}

#let note(about, body) = {
  set document(title: about.title, author: about.author, date: none)
  set text(font: serif, size: 12pt, lang: about.lang)
  set par(justify: true, leading: 0.65em, spacing: 0.85em)
  show math.equation: set text(font: ("New Computer Modern Math", serif))
  show math.equation.where(block: true): set block(spacing: 0pt)
  show math.equation.where(block: false): box
  show heading: it => block(sticky: true, above: 1.6em, below: 1em, {
    set text(if it.level == 1 { 14pt } else { 12pt }, hyphenate: false)
    par(justify: false, [#h(indent)#it.body])
  })
  let cover = about.long
  set page(
    paper: "a4",
    margin: if about.frame { (left: 25mm, right: 10mm, top: 15mm, bottom: 30mm) } else { (left: 25mm, right: 15mm, y: 20mm) },
    background: if about.frame { frame(about) },
    footer: context if not about.frame and (not cover or here().page() > 1) { align(center, counter(page).display()) },
  )
  {
    set par(justify: false)
    set text(hyphenate: false)
    set align(center)
    let gap(share) = v(if cover { share * 1fr } else { 0.2em })
    par(about.organisation)
    gap(3)
    par(text(13pt, upper(about.kind)))
    v(if cover { 1em } else { 0.2em })
    par(text(18pt, strong(about.title)))
    par(text(13pt, about.subtitle))
    gap(2)
    for line in about.signatures { align(right, block(above: 1.5em, line)) }
    gap(2)
    align(if cover { center } else { right }, par(about.date))
  }
  if cover { pagebreak() }
  if about.frame { place(bottom, float: true, clearance: 0pt, block(height: 25mm)) }
  align(center, text(14pt, strong(about.contents)))
  v(0.5em)
  outline(title: none, indent: 6mm)
  if cover { pagebreak() }
  body
}
