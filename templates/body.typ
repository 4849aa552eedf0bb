<% macro cells(row) %>
<% for lines in row %>[<< lines | join("#linebreak();") >>], <% endfor %>
<% endmacro %>
<% for block in blocks %>

<% if block.kind == "heading" %>
#heading(level: << block.level >>)[<% if block.number %>#"<< block.number >>.";#h(0.5em);<% endif %><< block.text >>]
<% elif block.kind == "paragraph" %>
<% if loop.nextitem is defined and loop.nextitem.kind in ("equations", "table", "bullets") %>
#block(sticky: true, width: 100%)[<< block.text >>]
<% else %>
<< block.text >>
<% endif %>
<% elif block.kind == "bullets" %>
#list(<% for entry in block.entries %>[<< entry >>], <% endfor %>)
<% elif block.kind == "equations" %>
<% for line in block.lines %>
#equation(<% if line.tag %>[<< line.tag >>]<% else %>none<% endif %>, $ <% if block.margin %>#flush(<< block.margin >>em, $display(<< line.left or "zws" >>)$) <% endif %><% if line.indented %>wide <% endif %><% if line.room %>#fitted(<< line.room >>, $display(<< line.right >>)$)<% else %><< line.right >><% endif %> $)
<% endfor %>
<% elif block.kind == "table" %>
#ruled(<< "9pt" if block.small else "10pt" >>, << "0.9em" if block.roomy else "0.5em" >>, << "true" if block.long else "false" >>, columns: << block.align | length >>,
  align: (x, y) => (<% for align in block.align %><< {"l": "left", "c": "center", "r": "right"}[align] >>, <% endfor %>).at(x) + if y == 0 { << "bottom" if block.header else "top" >> } else { top },
<% if block.header %>
  table.header(<< cells(block.header) >>table.hline(stroke: 0.5pt)),
<% endif %>
<% for row in block.rows %>
  <% if row.ruled %>table.hline(stroke: 0.5pt), <% endif %><< cells(row.cells) >>
<% endfor %>
)
<% elif block.kind == "figures" %>
#figures(
  (<% for figure in block.entries %><< figure.share >> * 100%, <% endfor %>),
  (<% for figure in block.entries %><< figure.picture >>, <% endfor %>),
  (<% for figure in block.entries %>[<< figure.caption >>], <% endfor %>),
)
<% elif block.kind == "blanks" %>
<% for entry in block.entries %>
#block(above: 1.8em)[<< entry >> #box(width: 55mm, baseline: 2pt, line(length: 100%, stroke: 0.4pt))]
<% endfor %>
<% elif block.kind == "break" %>
#pagebreak(weak: true)
<% endif %>
<% endfor %>
