meta:
  id: envisat_spare_line
  title: ENVISAT spare header line
  license: MIT
  ks-version: '0.11'
doc: A line kept free for later use.
doc-ref: PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers
-webide-representation: 'spare'
params:
  - id: len_blanks
    type: u1
    doc: Width of the line, without its newline.
seq:
  - id: blanks
    size: len_blanks
    doc: Not checked, since other missions put lines of their own here.
  - id: newline
    contents: "\n"
