// The graph once, unmarked, and then questions that each say what they need.
#let sheet = json(bytes(sys.inputs.data))
#set page(paper: "a4", margin: (x: 16mm, y: 15mm), numbering: "1 / 1")
#set text(font: ("Lato", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10.5pt, ligatures: false)
#let blank(width) = box(width: width, stroke: (bottom: 0.5pt))

#grid(
  columns: (1fr, 95mm),
  gutter: 6mm,
  {
    text(15pt, strong(sheet.title))
    v(6mm)
    [Name #blank(1fr)]
    v(4mm)
    [Each question is about one moment of a run on this graph. ]
    sheet.note
  },
  image(bytes(sheet.svg), width: 100%),
)

#if sheet.key != "" { text(9pt)[In the picture, #sheet.key.] }

#for q in sheet.questions {
  block(breakable: false, above: 4mm, inset: (top: 4mm), stroke: (top: 0.4pt + luma(170)), grid(
    columns: (9mm, 1fr),
    strong[#q.number.],
    {
      if q.given != "" [#q.given ]
      strong(q.prompt)
      let verb = if q.choices == () [Write down] else [Tick]
      text(9pt, luma(80), if q.all [ #verb all that apply, which may be none.] else [ #verb one.])
      parbreak()
      set par(leading: 3mm)
      let tick = box(width: 3.6mm, height: 3.6mm, baseline: 0.5mm, stroke: 0.7pt, radius: if q.all { 0mm } else { 2mm })
      for choice in q.choices [#box[#tick #h(0.5mm) #choice #h(5mm)] ]
      if q.choices == () { v(3mm); blank(100%) }
    },
  ))
}
