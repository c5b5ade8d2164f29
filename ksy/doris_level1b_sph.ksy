meta:
  id: doris_level1b_sph
  title: Specific product header of DORIS Level 1B
  license: MIT
  ks-version: '0.11'
  imports:
    - envisat_quoted_line
    - envisat_spare_line
doc: The 98 bytes between the MPH and the three DSDs of DOR_DOP_1P.
doc-ref: PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.4.1-1
-webide-representation: '{sph_descriptor.value}'
seq:
  - id: sph_descriptor
    type: 'envisat_quoted_line("SPH_DESCRIPTOR", 28)'
    -form: text
    doc: Specified as `DORIS_LEVEL_1B_PRODUCT`.
  - id: spare1
    type: envisat_spare_line(51)
