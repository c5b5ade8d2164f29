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
    doc: DSR_SIZE. An empty data set need not give one, and has 0.
instances:
  kind:
    # One expression, since Go cannot compile an enum that uses other instances.
    # Java needs the enum's full name, which it takes from the first branch.
    value: >-
      (
        (product_id == "DOR_VOR_AX" and name == "DORIS PRECISE ORBIT")
        or (product_id == "DOR_POR_AX" and name == "DORIS PRELIMINARY ORBIT")
        or (product_id == "AUX_FRO_AX" and name == "FOS Restituted Orbit")
        or (product_id == "AUX_FRO_AX" and name == "FOS RESTITUTED ORBIT")
        or (product_id == "AUX_FPO_AX" and name == "FOS_PRELIMINARY_OSV_MDS")
      ) and (len_record == 129 or len_record == 0)
        ? envisat_record_kind::record::state_vector
      : product_id == "DOR_DOP_1P" and name == "DORIS_LEVEL_1B_DATA_SET"
        and (len_record == 97 or len_record == 0)
        ? record::observation
      : product_id == "DOR_DOP_1P" and name == "DORIS_LEVEL_1B_DATA_SET"
        and len_record == 98
        ? record::observation_line
      : product_id == "DOR_CON_AX" and name == "DOR_MODELS_DATA"
        and (len_record == 31 or len_record == 0)
        ? record::models
      : product_id == "DOR_CON_AX" and name == "DOR_SAT_MACROMODELS_DATA"
        and (len_record == 396 or len_record == 0)
        ? record::macromodels
      : product_id == "DOR_CON_AX" and name == "DOR_SAT_ATT_DATA"
        and (len_record == 63 or len_record == 0)
        ? record::attitude
      : product_id == "DOR_CON_AX" and name == "DOR_STATIONS_DATA"
        and (len_record == 319 or len_record == 0)
        ? record::station
      : product_id == "DOR_INS_AX" and name == "DOR_CHARACTERIZATION_DATA"
        and (len_record == 304 or len_record == 0)
        ? record::characterization
      : product_id == "DOR_DOP_0P" and name == "DORIS_SOURCE_PACKETS"
        and (len_record == 1332 or len_record == 0)
        ? record::doppler_packet
      : product_id == "DOR_NAV_0P" and name == "DORIS_SOURCE_PACKETS"
        and (len_record == 1332 or len_record == 0)
        ? record::navigator_packet
      : record::other
    doc: The record type to read the data set with.
enums:
  record:
    0: other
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
