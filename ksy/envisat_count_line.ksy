meta:
  id: envisat_count_line
  title: ENVISAT header line with an offset, a size or a count
  license: MIT
  ks-version: '0.11'
  imports:
    - envisat_integer
  encoding: ISO-8859-1
doc: A line `KEYWORD=value<unit>` whose number the framing depends on.
doc-ref: PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers
-webide-representation: '{value.number:dec}'
-value-field: value
params:
  - id: keyword
    type: str
    doc: What the line must begin with.
  - id: len_value
    type: u1
    doc: Width of the value.
  - id: unit_tag
    type: str
    doc: What follows the value, angle brackets included; may be empty.
seq:
  - id: opening
    size: keyword.length + 1
    type: str
    valid: keyword + "="
  - id: value
    size: len_value
    type: envisat_integer
    doc: The number, as written and converted.
  - id: unit
    size: unit_tag.length
    type: str
    pad-right: 0x20
    valid:
      any-of:
        - unit_tag
        - '""'
    doc: The unit tag. It may be blank, like the number.
  - id: newline
    contents: "\n"
