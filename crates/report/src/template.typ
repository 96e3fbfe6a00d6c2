// Sets a part of a `Document` from lib.rs, or its pages' margins; parts.rs says why.
#let doc = json(bytes(sys.inputs.document))
#let accent = rgb("14549c")
#let muted = luma(80)
#let rule = 0.4pt + luma(190)
#let german = doc.language == "de"
#let alert = rgb("a51d1d")

// A site's name may be longer than a page's head has room for. The id comes first, so it stays.
#let shortened(words) = {
  let letters = words.replace("\n", " ").clusters()
  if letters.len() > 140 { letters.slice(0, 140).join() + "…" } else { letters.join() }
}

// A document that is nothing but tables of many columns is set across the page, in smaller type.
#let is-wide = doc.blocks.len() > 0 and doc.blocks.all(block => block.kind == "table" and block.content.columns.len() > 6)

#set document(title: doc.title + " – " + doc.subtitle)
#set text(font: "Inter", size: if is-wide { 7.5pt } else { 9pt }, lang: doc.language, hyphenate: false)
#set page(paper: "a4", flipped: is-wide, margin: (left: 25mm, right: 18mm, top: 26mm, bottom: 22mm))
#set heading(numbering: "1")
#show heading: it => block(above: 16pt, below: 7pt, sticky: true, text(11pt, accent, weight: "semibold", it))
#set table(inset: (left: 0pt, right: 8pt, y: 4pt), stroke: (_, _) => (bottom: rule))
#set table.cell(breakable: false)
// A word too long for its column may break anywhere.
#show regex("\\S{32,}"): it => it.text.clusters().chunks(12).map(array.join).join(sym.zws)

// All signals share one scale, so that they can be told apart at a glance.
#let time-line(signal) = {
  let cycles = calc.min(signal.cycles, 100)
  let period = signal.on_s + signal.off_s
  let second = 28mm / calc.max(66, period * cycles)
  box(width: 28mm, height: 6pt, stroke: (bottom: 0.4pt), for cycle in range(cycles) {
    place(dx: cycle * period * second, rect(width: signal.on_s * second, height: 6pt, fill: accent))
  })
}

#let survey(readings) = {
  let radius = 28mm
  let at(bearing, share) = (radius * (1 + share * calc.sin(bearing * 1deg)), radius * (1 - share * calc.cos(bearing * 1deg)))
  let share(dbm) = calc.clamp((dbm + 120) / 80, 0, 1)
  let label((x, y), words) = place(dx: x - 8mm, dy: y - 2.5pt, box(width: 16mm, align(center, text(6.5pt, muted, words))))
  align(center, pad(y: 5mm, box(width: 2 * radius, height: 2 * radius, align(top + left, {
    for dbm in (-100, -80, -60, -40) {
      place(center + horizon, circle(radius: radius * share(dbm), stroke: rule))
      label(at(165, share(dbm)), str(dbm) + " dBm")
    }
    for bearing in range(0, 360, step: 45) {
      place(line(start: at(0, 0), end: at(bearing, 1), stroke: rule))
      label(at(bearing, 1.14), str(bearing) + "°")
    }
    let points = readings.map(((bearing, dbm)) => at(bearing, share(dbm)))
    place(polygon(..points, stroke: 1pt + accent, fill: accent.transparentize(85%)))
    for (x, y) in points { place(dx: x - 1.5pt, dy: y - 1.5pt, circle(radius: 1.5pt, fill: accent)) }
  }))))
}

#let bar((state, part, possible, whole, words), height) = box(width: 100%, height: height, fill: luma(240), {
  let share(count) = count / calc.max(whole, 1) * 100%
  place(rect(width: share(part + possible), height: 100%, fill: rgb("f5c772")))
  place(rect(width: share(part), height: 100%, fill: if state == none { rgb("a3c4e8") } else { rgb(state).lighten(50%) }))
  place(horizon + right, dx: -2pt, words)
})

// Many rows stand in two halves side by side, so that a hundred fit on a page.
#let bars((headings, rows)) = {
  let is-dense = rows.len() > 36
  let height = if is-dense { 3.4mm } else { 4.6mm }
  set text(size: if is-dense { 6pt } else { 8.5pt })
  let half(rows) = grid(
    columns: (1.25fr, ..headings.enumerate().map(((at, _)) => if at + 2 < headings.len() { 1.4fr } else { 0.8fr })),
    column-gutter: if is-dense { 1mm } else { 3mm },
    row-gutter: 0.8mm,
    [], ..headings.map(words => pad(bottom: 1mm, text(weight: "semibold", words))),
    ..rows.map(((name, row)) => (
      box(width: 100%, height: height, clip: true, align(horizon, box(width: 200mm, name))),
      ..row.map(it => bar(it, height)),
    )).flatten(),
  )
  if is-dense {
    grid(columns: (1fr, 1fr), gutter: 4mm, ..rows.chunks(calc.ceil(rows.len() / 2)).map(half))
  } else {
    half(rows)
  }
}

// As large as fits into 60 by 18 mm.
#let layout-logo(jpeg) = context {
  let size = measure(image(jpeg, format: "jpg", height: 18mm))
  image(jpeg, format: "jpg", width: calc.min(size.width, 60mm))
}

// The mark overhangs its box, so that the words keep their line.
#let with-mark((svg, words)) = {
  box(width: 1.45em, height: 0.7em, place(horizon, image(bytes(svg), format: "svg", width: 1.1em, height: 1.1em)))
  words
}

#let cell(it) = if type(it) == str { it } else if "svg" in it { with-mark(it) } else [#time-line(it.signal) \ #it.words]

#let data-table(columns, rows) = table(
  columns: columns.map(((_, share)) => if share == 0 { auto } else { share * 1fr }),
  table.header(..columns.map(((words, _)) => table.cell(stroke: (bottom: 0.7pt), text(if is-wide { 7pt } else { 8pt }, weight: "semibold", words)))),
  ..rows.flatten(),
)

// It must be more than fit on a page.
#let rows-in-a-part = 250

// Each row gets a mark at which the next part can start.
#let marked(rows, block, first) = rows.enumerate(start: first).map(((row, cells)) => {
  let cells = cells.map(cell)
  cells.at(0) = [#metadata((block: block, row: row))#cells.at(0)]
  cells
})

#let margins(pages) = for number in range(1, pages + 1) {
  page(
    header: text(8pt, muted, grid(
      columns: (1fr, 1.1fr),
      align: (left + bottom, right + bottom),
      gutter: 1em,
      doc.issuer,
      doc.title + " · " + shortened(doc.subtitle),
    )),
    footer: text(8pt, muted, grid(
      columns: (1fr, auto),
      align: bottom,
      gutter: 1em,
      doc.footer,
      if german [Seite #number von #pages] else [Page #number of #pages],
    )),
    [],
  )
}

#let blocks-from(start) = {
  let earlier(kind) = doc.blocks.slice(0, start.block).filter(it => it.kind == kind)
  counter(heading).update(earlier("heading").len())
  let logos = earlier("letterhead").filter(it => it.content.logo != none).len()
  let photos-left = sys.inputs.photos.slice(logos + earlier("photos").map(it => it.content.len()).sum(default: 0)).rev()
  for (number, (kind, content)) in doc.blocks.enumerate().slice(start.block) {
    let next = doc.blocks.at(number + 1, default: (kind: none)).kind
    if kind == "heading" {
      heading(content)
    } else if kind == "paragraph" {
      // Nobody should sign a page that has nothing else on it.
      block(sticky: next == "signatures", par(content))
    } else if kind == "statement" {
      block(width: 100%, inset: 8pt, fill: luma(244), stroke: (left: 2pt + accent), text(weight: "semibold", content))
    } else if kind == "warning" {
      block(width: 100%, inset: 8pt, stroke: 1.5pt + alert, text(10pt, alert, weight: "semibold", content))
    } else if kind == "readiness" {
      block(width: 100%, inset: 8pt, stroke: 1.5pt + rgb(content.colour), text(10pt, weight: "semibold", with-mark(content)))
    } else if kind == "facts" {
      table(columns: (58mm, 1fr), ..content.map(((label, value)) => (text(muted, label), value)).flatten())
    } else if kind == "table" {
      let first = if number == start.block { start.row } else { 0 }
      let rows = content.rows.slice(first)
      if rows.len() > rows-in-a-part {
        data-table(content.columns, marked(rows.slice(0, rows-in-a-part), number, first))
        return
      }
      data-table(content.columns, rows.map(row => row.map(cell)))
    } else if kind == "survey" {
      survey(content)
    } else if kind == "picture" {
      image(bytes(content), format: "svg", width: 100%)
    } else if kind == "bars" {
      bars(content)
    } else if kind == "photos" {
      let figures = ()
      for photo in content {
        let picture = image(photos-left.pop(), format: "jpg", width: 100%, height: 62mm, fit: "contain")
        figures.push(block(breakable: false, align(center, [#picture #text(8pt, muted, photo.caption)])))
      }
      grid(columns: (1fr, 1fr), gutter: 6mm, ..figures)
    } else if kind == "letterhead" {
      let logo = if content.logo != none { layout-logo(photos-left.pop()) }
      grid(columns: (1fr, auto), align: (left + horizon, right + horizon), gutter: 6mm, content.lines, logo)
    } else if kind == "page-break" {
      pagebreak(weak: true)
    } else if kind == "signatures" {
      block(breakable: false, inset: (top: 18mm), grid(
        columns: content.map(_ => 1fr),
        gutter: 8mm,
        ..content.map(words => block(width: 100%, stroke: (top: 0.5pt), inset: (top: 4pt), text(8pt, muted, words))),
      ))
    }
  }
  if sys.inputs.note != none { block(above: 16pt, text(8pt, muted, sys.inputs.note)) }
}

#if "pages" in sys.inputs {
  margins(sys.inputs.pages)
} else if sys.inputs.start != none {
  blocks-from(sys.inputs.start)
} else [
  #text(18pt, weight: "semibold", doc.title)
  #v(-8pt)
  #text(12pt, doc.subtitle)
  #line(length: 100%, stroke: 1pt + accent)
  #blocks-from((block: 0, row: 0))
]
