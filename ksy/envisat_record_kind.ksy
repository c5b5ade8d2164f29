meta:
  id: envisat_record_kind
  title: Kind of record in an ENVISAT data set
  license: MIT
  ks-version: '0.11'
doc: |
  Chooses a record type from the product id, the data set's name and its record
  size together. The id alone is not enough: CNES gave DOR_POR_AX to files of
  another layout too. This type reads no bytes.
doc-ref: PO-RS-MDA-GS-2009, Volumes 6, 9 and 16, data set descriptors
-webide-representation: '{kind}'
params:
  - id: product_id
    type: str
    doc: First ten characters of PRODUCT.
  - id: name
    type: str
    doc: DS_NAME without padding, as specified or in upper case.
  - id: len_record
    type: s8
    doc: DSR_SIZE, or 0 for a data set that is empty.
instances:
  kind:
    value: >-
      is_orbit and (is_empty or len_record == 129)
        ? record::state_vector
      : is_level1b and (is_empty or len_record == 97)
        ? record::observation
      : is_level1b and len_record == 98
        ? record::observation_line
      : is_configuration and name == "DOR_MODELS_DATA"
        and (is_empty or len_record == 31)
        ? record::models
      : is_configuration and name == "DOR_SAT_MACROMODELS_DATA"
        and (is_empty or len_record == 396)
        ? record::macromodels
      : is_configuration and name == "DOR_SAT_ATT_DATA"
        and (is_empty or len_record == 63)
        ? record::attitude
      : is_configuration and name == "DOR_STATIONS_DATA"
        and (is_empty or len_record == 319)
        ? record::station
      : product_id == "DOR_INS_AX" and name == "DOR_CHARACTERIZATION_DATA"
        and (is_empty or len_record == 304)
        ? record::characterization
      : product_id == "DOR_DOP_0P" and is_packets
        ? record::doppler_packet
      : product_id == "DOR_NAV_0P" and is_packets
        ? record::navigator_packet
      : record::unknown
    doc: The record type to read the data set with.
  is_empty:
    value: len_record == 0
    doc: An empty data set need not give a record size.
  is_orbit:
    value: >-
      (product_id == "DOR_VOR_AX" and name == "DORIS PRECISE ORBIT")
      or (product_id == "DOR_POR_AX" and name == "DORIS PRELIMINARY ORBIT")
      or (product_id == "AUX_FRO_AX"
        and (name == "FOS Restituted Orbit" or name == "FOS RESTITUTED ORBIT"))
      or (product_id == "AUX_FPO_AX" and name == "FOS_PRELIMINARY_OSV_MDS")
    doc: Whether id and name are those of one of the four orbit products.
  is_level1b:
    value: product_id == "DOR_DOP_1P" and name == "DORIS_LEVEL_1B_DATA_SET"
    doc: Whether id and name are those of the Doppler observations.
  is_configuration:
    value: product_id == "DOR_CON_AX"
    doc: Whether the id is that of the processor's settings.
  is_packets:
    value: name == "DORIS_SOURCE_PACKETS" and (is_empty or len_record == 1332)
    doc: Whether name and size are those of DORIS Level 0 data.
enums:
  record:
    0: unknown
    1: state_vector
    2: observation
    3: observation_line
    4: models
    5: macromodels
    6: attitude
    7: station
    8: characterization
    9: doppler_packet
    10: navigator_packet
