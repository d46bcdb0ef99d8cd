#let questions = json(bytes(sys.inputs.data))
#set text(font: ("Lato", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10.5pt, ligatures: false)
#set page(paper: "a4", margin: (x: 18mm, top: 24mm, bottom: 16mm), header: {
  text(14pt, strong[Answer key])
  h(4mm)
  text(luma(80), questions.first().title)
})

#for q in questions {
  block(breakable: false, below: 6mm, grid(
    columns: (10mm, 1fr, auto),
    row-gutter: 2.6mm,
    column-gutter: (0mm, 4mm),
    strong[#q.number.], q.prompt, text(9pt, luma(80))[after step #(q.step - 1)],
    [], strong[Answer: #q.answer], [],
    [], text(9.5pt, q.reasons.map(((why, right)) => text(if right { black } else { luma(80) }, why)).join(linebreak())), [],
  ))
}
