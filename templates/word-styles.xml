<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{# Spaces are in twentieths of a point, and sizes of type in half points. #}
{% macro style(id, name, before=0, after=0, size=22, bold=false, keep=false, indent=0, align="left", outline=none, rule=false) %}
<w:style w:type="paragraph" w:styleId="{{ id }}">
  <w:name w:val="{{ name }}"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    {% if keep %}<w:keepNext/>{% endif %}
    {% if rule %}<w:pBdr><w:bottom w:val="single" w:sz="6" w:space="6" w:color="000000"/></w:pBdr>{% endif %}
    <w:spacing w:before="{{ before }}" w:after="{{ after }}"/>
    {% if indent %}<w:ind w:left="{{ indent }}"/>{% endif %}
    <w:jc w:val="{{ align }}"/>
    {% if outline is not none %}<w:outlineLvl w:val="{{ outline }}"/>{% endif %}
  </w:pPr>
  <w:rPr>{% if bold %}<w:b/>{% endif %}<w:sz w:val="{{ size }}"/></w:rPr>
</w:style>
{% endmacro %}
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:docDefaults>
  <w:rPrDefault><w:rPr>
    <w:rFonts w:ascii="Cambria" w:hAnsi="Cambria" w:cs="Cambria"/><w:sz w:val="22"/><w:lang w:val="{{ language }}"/>
  </w:rPr></w:rPrDefault>
</w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:pPr><w:widowControl/></w:pPr></w:style>
{{ style("Title", "Title", after=80, size=36, bold=true, keep=true) }}
{{ style("Subtitle", "Subtitle", after=200, size=24, keep=true, rule=true) }}
{{ style("Heading1", "heading 1", 360, 100, size=29, bold=true, keep=true, outline=0) }}
{{ style("Heading2", "heading 2", 260, 80, size=24, bold=true, keep=true, outline=1) }}
{{ style("Heading3", "heading 3", 160, 60, bold=true, keep=true, outline=2) }}
{{ style("BodyText", "Body Text", 100, 100) }}
{{ style("LeadIn", "Lead In", 100, 100, keep=true) }}
{{ style("Compact", "Compact", 30, 30) }}
{{ style("Blank", "Blank", 240, 60) }}
{{ style("Equation", "Equation", 60, 60, indent=340) }}
{{ style("EquationContinued", "Equation Continued", 0, 60, indent=800) }}
{{ style("Figure", "Figure", 100, 40, keep=true, align="center") }}
{{ style("Caption", "caption", size=20, align="center") }}
{{ style("AfterTable", "After Table", size=12) }}
{% for side, align in (("Left", "left"), ("Centre", "center"), ("Right", "right")) %}
{{ style("Cell" ~ side, "Cell " ~ side, 30, 30, size=20, align=align) }}
{{ style("Cell" ~ side ~ "Kept", "Cell " ~ side ~ " Kept", 30, 30, size=20, keep=true, align=align) }}
{% endfor %}
<w:style w:type="table" w:default="1" w:styleId="TableNormal">
  <w:name w:val="Normal Table"/>
  <w:tblPr><w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar></w:tblPr>
</w:style>
<w:style w:type="table" w:styleId="Table">
  <w:name w:val="Table"/><w:basedOn w:val="TableNormal"/>
  <w:tblPr>
    <w:tblBorders><w:top w:val="single" w:sz="8" w:color="000000"/><w:bottom w:val="single" w:sz="8" w:color="000000"/></w:tblBorders>
    <w:tblCellMar><w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/></w:tblCellMar>
  </w:tblPr>
</w:style>
</w:styles>
