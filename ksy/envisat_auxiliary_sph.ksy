meta:
  id: envisat_auxiliary_sph
  title: Specific product header of ENVISAT auxiliary files
  license: MIT
  ks-version: '0.11'
  imports:
    - envisat_quoted_line
    - envisat_spare_line
doc: The 98 bytes between the MPH and the DSDs of an auxiliary file.
doc-ref: PO-RS-MDA-GS-2009, Volume 16 (Auxiliary Data Files), auxiliary data SPH
-webide-representation: '{sph_descriptor.value}'
seq:
  - id: sph_descriptor
    type: 'envisat_quoted_line("SPH_DESCRIPTOR", 28)'
    -form: text
    doc: Kind of file, in the producer's words.
  - id: spare1
    type: envisat_spare_line(51)
