#set document(title: << name >>, date: none)
#set page(paper: "a4", margin: (x: 25mm, top: 22mm, bottom: 26mm), numbering: "1")
#set text(font: ("New Computer Modern", "Libertinus Serif"), size: 10.95pt, lang: "<< language if language | length == 2 else "en" >>")
#set par(justify: true, leading: 0.62em, spacing: 1.05em)
#set list(spacing: 0.8em, indent: 0.5em)
#set math.mat(column-gap: 1em, row-gap: 0.45em)
#show math.equation: set text(weight: 400)
#show math.equation.where(block: true): set align(left)
#show heading: set par(justify: false)
#show heading: set block(above: 1.6em, below: 0.9em)
#show heading.where(level: 1): set text(size: 14.4pt)
#show heading.where(level: 2): set text(size: 12pt)

// Shrinks what is wider than this share of the line.
#let fitted(share, formula) = context {
  let body = text(top-edge: "bounds", bottom-edge: "bounds", formula)
  let (natural, room) = (measure(body).width, share * 160mm)
  box(width: calc.min(natural, room), text(calc.min(1, 0.99 * room / natural) * 1em, box(width: natural, body)))
}
// Sets a left side against its relation. The width is an estimate, so the box reaches further left, lest it wrap.
#let flush(width, formula) = h(-6em) + box(width: width + 6em, h(1fr) + formula)
#let equation(tag, body) = block(width: 100%, inset: (left: 1.5em), spacing: 0.95em, breakable: false, {
  body
  if tag != none { place(right + horizon)[(#tag)] }
})
#let ruled(size, gap, long, ..cells) = {
  set text(size: size)
  set par(justify: false)
  align(center, block(breakable: long, spacing: 1.3em, stroke: (y: 0.8pt), inset: (y: 1.5pt),
    table(stroke: none, inset: (x: gap, y: 0.45em), ..cells)))
}
#let figures(shares, pictures, captions) = block(breakable: false, spacing: 1.2em, {
  set par(justify: false)
  grid(columns: shares, align: (_, y) => center + if y == 0 { bottom } else { top },
    ..pictures, ..captions.map(caption => if caption != [] { pad(x: 3%, top: 0.7em, text(10pt, caption)) }))
})
<% include "preamble.typ" %>

<% if title or subtitle %>
#block(width: 100%, stroke: (bottom: 0.6pt), inset: (bottom: 0.9em), below: 1.3em)[
#set par(justify: false, spacing: 1em)
#text(17.28pt, weight: "bold")[<< title >>]

#text(12pt)[<< subtitle >>]
]
<% endif %>
<% include "body.typ" %>
