// Sets the document that rendering/formats/pdf.py passes as data. Its strings are only ever shown, never evaluated.
#let report = json(bytes(sys.inputs.data))
#let (quiet, rule, accent, shade, marked) = ("565e68", "c9ced4", "1d4e89", "f1f3f5", "ffeeb0").map(rgb)
#let tones = (
  note: (accent, shade),
  warning: (rgb("8a4b00"), rgb("fff6e2")),
  fault: (rgb("a01c1c"), rgb("fdeeee")),
)
#let body-font = ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono")

#set document(title: report.title)
#set text(font: body-font, size: 11pt, lang: report.language)
#set par(leading: 0.55em, spacing: 0.7em)
#set page(
  paper: "a4",
  margin: (left: 25mm, right: 15mm, top: 18mm, bottom: 22mm),
  footer: context {
    set text(8.5pt, fill: quiet)
    let pages = counter(page)
    grid(
      columns: (1fr, auto), stroke: (top: 0.4pt + rule), inset: (top: 4pt),
      report.footer, [#h(2em)#report.words.sheet #pages.display() #report.words.of #pages.final().first()],
    )
  },
)
#show heading: set block(above: 1.5em, below: 0.8em)
#show heading.where(level: 1): set text(13.5pt)
#show heading.where(level: 2): set text(11.5pt)
// A word too long for any line may break anywhere; a fingerprint, of 64 characters, stays whole.
#show regex("\S{65,}"): word => word.text.clusters().join(sym.zws)

// Formulas

#let upright(words) = text(font: body-font, words)
#let glyph(character) = if character.clusters().len() == 1 { symbol(character) } else { character }

#let boxes(row) = for part in row {
  let inner(row) = [#boxes(row)]
  if part.type == "Atom" {
    if part.kind == "letters" { for letter in part.text.clusters() { math.italic(symbol(letter)) } }
    else if part.kind == "operator" { math.class("binary", glyph(part.text)) }
    else if part.kind == "relation" { math.class("relation", glyph(part.text)) }
    else if part.kind == "sign" { math.class("normal", glyph(part.text)) }
    else if part.kind == "space" { h(0.3em) }
    else { math.class("normal", upright(part.text)) }
  } else if part.type == "Subscripted" {
    if part.subscript == () { inner(part.base) } else { math.attach(inner(part.base), br: inner(part.subscript)) }
  } else if part.type == "Power" {
    math.attach(math.class("normal", inner(part.base)), tr: inner(part.exponent))
  } else if part.type == "Stacked" {
    math.display(math.frac(inner(part.above), inner(part.below)))
  } else if part.type == "Root" {
    math.sqrt(inner(part.inside))
  } else if part.type == "Fenced" {
    math.lr(math.class("opening", glyph(part.opening)) + inner(part.inside) + math.class("closing", glyph(part.closing)))
  } else {
    let rows = part.rows.map(row => row.map(inner))
    math.mat(delim: ("{", if part.closed { "}" }), align: left, column-gap: 0.8em, row-gap: 0.45em, ..rows)
  }
}

#let equation(lines) = for (index, line) in lines.enumerate() {
  show math.equation: set align(left)
  show math.equation: set block(spacing: 0.7em)
  math.equation(block: true, h(if index == 0 { 0em } else { 1em }) + boxes(line))
}

// Text

#let flag(words) = {
  let (ink, paper) = tones.warning
  highlight(fill: paper, stroke: 0.4pt + ink, extent: 1.5pt, radius: 1.5pt, text(0.85em, fill: ink, weight: "bold", words))
}
#let looks = (
  strong: strong,
  quiet: words => text(0.92em, fill: quiet, words),
  code: words => text(0.72em, font: "DejaVu Sans Mono", fill: quiet, words),
  flag: words => h(2pt) + flag(words),
)

#let content(parts) = for part in parts {
  if type(part) == str { part }
  else if part.type == "Span" { looks.at(part.look)(part.text) }
  else { for piece in part.run { if type(piece) == str { piece } else { math.equation(boxes((piece,))) } } }
} + []

// Blocks

// A short block is kept on one page.
#let together(body, ..look) = layout(size => block(
  breakable: measure(body, width: size.width).height > 80mm, width: 100%, ..look, body,
))

#let table-of(part) = {
  let cell(index, each, bold: false, fill: none) = table.cell(
    align: if part.excerpt { center + horizon } else if index in part.numeric { right } else { left },
    fill: if each.marked { marked } else { fill },
    text(weight: if bold or each.marked { "bold" } else { "regular" }, content(each.content))
      + if each.under != () { linebreak() + (looks.quiet)(content(each.under)) },
  )
  let headings = part.headings.enumerate().map(((i, each)) => cell(i, each, bold: not part.excerpt, fill: shade))
  set text(if part.excerpt { 9.5pt } else { 10pt })
  set table.cell(breakable: part.has_long_cells)
  block(spacing: 0.9em, together({
    if part.caption != () { block(sticky: true, below: 0.5em, text(fill: if part.excerpt { quiet } else { black }, content(part.caption))) }
    table(
      columns: part.shares.map(share => share * 100%),
      inset: (x: 4pt, y: if part.excerpt { 3.5pt } else { 4.5pt }),
      stroke: if part.excerpt { 0.4pt + rule } else { (x: none, y: 0.4pt + rule) },
      ..if headings != () { (table.header(..headings),) },
      ..part.rows.map(row => row.cells.enumerate().map(((i, each)) => cell(i, each, bold: row.total))).flatten(),
    )
  }))
}

#let signatures(signers) = {
  let blank(words, label) = stack(
    spacing: 3pt,
    block(width: 100%, inset: (bottom: 3pt), stroke: (bottom: 0.5pt), words + sym.space.nobreak),
    text(8pt, fill: quiet, label),
  )
  let line((role, name)) = (role, blank(name, report.words.signer), blank("", report.words.signature), blank("", report.words.signed_on))
  block(breakable: false, above: 3em, grid(
    columns: (auto, 3fr, 2fr, 1.5fr), column-gutter: 1.2em, row-gutter: 1.6em, align: (left, center, center, center),
    ..signers.map(line).flatten(),
  ))
}

#let blocks(parts) = for part in parts {
  if part.type == "Heading" {
    heading(level: part.level, part.text)
  } else if part.type == "Paragraph" {
    block(spacing: 0.7em, (if part.quiet { looks.quiet } else { text })(content(part.content)))
  } else if part.type == "Equation" {
    equation(part.lines)
  } else if part.type == "Callout" {
    let (ink, paper) = tones.at(part.tone)
    block(spacing: 0.7em, together(text(10pt, content(part.content)), fill: paper, stroke: (left: 2pt + ink), inset: (x: 7pt, y: 5pt)))
  } else if part.type == "Table" {
    table-of(part)
  } else if part.type == "WorkedStep" {
    let cites = text(9.5pt, fill: accent, content(part.cites))
    let title = strong(part.title) + part.flags.map(words => h(0.5em) + flag(words)).sum(default: [])
    block(spacing: 0.8em, together(stroke: (top: 0.4pt + rule), inset: (top: 0.7em), {
      block(sticky: true, below: 0.7em, context grid(
        columns: (2.2em, 1fr, calc.min(measure(cites).width + 12pt, 70mm)), align: (left, left, right),
        strong(part.number), title, pad(left: 10pt, top: 1pt, cites),
      ))
      pad(left: 2.2em, blocks(part.body))
    }))
  } else if part.type == "Chart" {
    block(breakable: false, width: 100%, spacing: 1.4em, align(center, {
      image(bytes(part.svg), format: "svg", width: 150mm, alt: part.caption)
      text(10pt, part.caption)
    }))
  } else {
    signatures(part.signers)
  }
}

#if report.kind != "" { block(below: 1em, text(9.5pt, fill: quiet, tracking: 0.08em, upper(report.kind))) }
#block(below: 1.1em, text(19pt, weight: "bold", report.title))
#if report.fields != () {
  block(width: 100%, stroke: (top: 1.2pt, bottom: 0.5pt), inset: (y: 8pt), context grid(
    columns: (calc.min(60mm, calc.max(..report.fields.map(field => measure(field.first()).width))), 1fr),
    column-gutter: 1.5em, row-gutter: 0.7em,
    ..report.fields.map(((label, value)) => (text(fill: quiet, label), value)).flatten(),
  ))
}
#blocks(report.blocks)
