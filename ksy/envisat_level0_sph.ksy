meta:
  id: envisat_level0_sph
  title: Specific product header of ENVISAT Level 0
  license: MIT
  ks-version: '0.11'
  imports:
    - envisat_quoted_line
    - envisat_spare_line
    - envisat_value_line
doc: |
  The 836 bytes between the MPH and the DSDs of a Level 0 product. An ISP is an
  instrument source packet.
doc-ref: PO-RS-MDA-GS-2009, Volume 6 (Level 0 Products), Level 0 SPH
-webide-representation: '{sph_descriptor.value}'
seq:
  - id: sph_descriptor
    type: 'envisat_quoted_line("SPH_DESCRIPTOR", 28)'
    -form: text
    doc: Kind of product, in the producer's words.
  - id: start_lat
    type: 'envisat_value_line("START_LAT", 11, "<10-6degN>")'
    -form: integer
    -unit: degrees_north
    -scale: 1.0e-6
    doc: WGS84 latitude below the satellite at the start.
  - id: start_long
    type: 'envisat_value_line("START_LONG", 11, "<10-6degE>")'
    -form: integer
    -unit: degrees_east
    -scale: 1.0e-6
    doc: Longitude below the satellite at the start.
  - id: stop_lat
    type: 'envisat_value_line("STOP_LAT", 11, "<10-6degN>")'
    -form: integer
    -unit: degrees_north
    -scale: 1.0e-6
    doc: WGS84 latitude below the satellite at the stop.
  - id: stop_long
    type: 'envisat_value_line("STOP_LONG", 11, "<10-6degE>")'
    -form: integer
    -unit: degrees_east
    -scale: 1.0e-6
    doc: Longitude below the satellite at the stop.
  - id: sat_track
    type: 'envisat_value_line("SAT_TRACK", 15, "<deg>")'
    -form: float
    -unit: degree
    doc: Heading of the ground track at the start.
  - id: spare1
    type: envisat_spare_line(50)
  - id: isp_errors_significant
    type: 'envisat_value_line("ISP_ERRORS_SIGNIFICANT", 1, "")'
    -form: integer
    -unit: '1'
    doc: Set to 1 if `num_error_isps` is over its threshold.
  - id: missing_isps_significant
    type: 'envisat_value_line("MISSING_ISPS_SIGNIFICANT", 1, "")'
    -form: integer
    -unit: '1'
    doc: Set to 1 if `num_missing_isps` is over its threshold.
  - id: isp_discarded_significant
    type: 'envisat_value_line("ISP_DISCARDED_SIGNIFICANT", 1, "")'
    -form: integer
    -unit: '1'
    doc: Set to 1 if `num_discarded_isps` is over its threshold.
  - id: rs_significant
    type: 'envisat_value_line("RS_SIGNIFICANT", 1, "")'
    -form: integer
    -unit: '1'
    doc: Set to 1 if `num_rs_isps` is over its threshold.
  - id: spare2
    type: envisat_spare_line(50)
  - id: num_error_isps
    type: 'envisat_value_line("NUM_ERROR_ISPS", 11, "")'
    -form: integer
    -unit: '1'
    doc: Packets with a CRC error.
  - id: error_isps_thresh
    type: 'envisat_value_line("ERROR_ISPS_THRESH", 15, "<%>")'
    -form: float
    -unit: '%'
    doc: Share of such packets that counts as significant.
  - id: num_missing_isps
    type: 'envisat_value_line("NUM_MISSING_ISPS", 11, "")'
    -form: integer
    -unit: '1'
    doc: Packets that never arrived.
  - id: missing_isps_thresh
    type: 'envisat_value_line("MISSING_ISPS_THRESH", 15, "<%>")'
    -form: float
    -unit: '%'
    doc: Share of such packets that counts as significant.
  - id: num_discarded_isps
    type: 'envisat_value_line("NUM_DISCARDED_ISPS", 11, "")'
    -form: integer
    -unit: '1'
    doc: Packets that the processor dropped.
  - id: discarded_isps_thresh
    type: 'envisat_value_line("DISCARDED_ISPS_THRESH", 15, "<%>")'
    -form: float
    -unit: '%'
    doc: Share of such packets that counts as significant.
  - id: num_rs_isps
    type: 'envisat_value_line("NUM_RS_ISPS", 11, "")'
    -form: integer
    -unit: '1'
    doc: Packets mended by Reed-Solomon decoding.
  - id: rs_thresh
    type: 'envisat_value_line("RS_THRESH", 15, "<%>")'
    -form: float
    -unit: '%'
    doc: Share of such packets that counts as significant.
  - id: spare3
    type: envisat_spare_line(100)
  - id: tx_rx_polar
    type: 'envisat_quoted_line("TX_RX_POLAR", 5)'
    -form: text
    doc: Polarisation, for ASAR; blank for DORIS.
  - id: swath
    type: 'envisat_quoted_line("SWATH", 3)'
    -form: text
    doc: Swath name, for ASAR; blank for DORIS.
  - id: spare4
    type: envisat_spare_line(41)
