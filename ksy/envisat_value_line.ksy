meta:
  id: envisat_value_line
  title: ENVISAT header line with a number or a code
  license: MIT
  ks-version: '0.11'
  encoding: ISO-8859-1
doc: A line `KEYWORD=value<unit>`.
doc-ref: PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers
-webide-representation: '{value}{closing}'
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
    type: str
    doc: The number or code, as written.
  - id: closing
    size: unit_tag.length + 1
    type: str
    valid: unit_tag + "\n"
