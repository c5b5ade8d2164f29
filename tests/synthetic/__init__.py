"""Builds synthetic DORIS products from the specification's tables.

It shares no code or layout with the reader, so that each checks the other: keep it that way.
Every builder returns bytes, and takes `name` and the keywords of `product` besides its own.
"""

from .characterization import (
    CHARACTERIZATION,
    Characterization,
    characterization_product,
    characterization_record,
)
from .configuration import (
    ATTITUDES,
    MODELS,
    SURFACES,
    Attitude,
    Face,
    Models,
    Surface,
    attitude_record,
    configuration_product,
    macromodels_record,
    models_record,
)
from .doppler import (
    ENDINGS,
    Observation,
    doppler_product,
    doppler_product_from_lines,
    observation_line,
)
from .framing import (
    MISSING,
    NOT_USED,
    SPARE,
    DataSet,
    Reference,
    dsd,
    product,
    product_name,
    spare_dsd,
)
from .headers import auxiliary_sph, level0_sph, level1b_sph, main_header
from .level0 import CLOCK_STEP, PACKET_KINDS, Packet, PacketStream, level0_product, packet_record
from .orbit import (
    ORBIT_KINDS,
    daily_orbit_product,
    orbit_epochs,
    orbit_product,
    orbit_product_from_values,
    orbit_records,
)
from .orbit_model import PERIOD, ascending_node, orbit_number, state
from .sample_set import (
    OBSERVATIONS,
    ORBIT_EPOCHS,
    ORBITS,
    PACKET_STREAMS,
    SAMPLES_DIRECTORY,
    edge_case_products,
    sample_path,
    sample_products,
    write,
)
from .scene import scene_product
from .stations import MOVED_STATION, STATIONS, Station, station_record
from .times import label, tai_to_utc, utc_labels, utc_to_tai
from .tracking import NOISE_LIMIT, OUTLIER, observe

__all__ = [
    "ATTITUDES",
    "CHARACTERIZATION",
    "CLOCK_STEP",
    "ENDINGS",
    "MISSING",
    "MODELS",
    "MOVED_STATION",
    "NOISE_LIMIT",
    "NOT_USED",
    "OBSERVATIONS",
    "ORBITS",
    "ORBIT_EPOCHS",
    "ORBIT_KINDS",
    "OUTLIER",
    "PACKET_KINDS",
    "PACKET_STREAMS",
    "PERIOD",
    "SAMPLES_DIRECTORY",
    "SPARE",
    "STATIONS",
    "SURFACES",
    "Attitude",
    "Characterization",
    "DataSet",
    "Face",
    "Models",
    "Observation",
    "Packet",
    "PacketStream",
    "Reference",
    "Station",
    "Surface",
    "ascending_node",
    "attitude_record",
    "auxiliary_sph",
    "characterization_product",
    "characterization_record",
    "configuration_product",
    "daily_orbit_product",
    "doppler_product",
    "doppler_product_from_lines",
    "dsd",
    "edge_case_products",
    "label",
    "level0_product",
    "level0_sph",
    "level1b_sph",
    "macromodels_record",
    "main_header",
    "models_record",
    "observation_line",
    "observe",
    "orbit_epochs",
    "orbit_number",
    "orbit_product",
    "orbit_product_from_values",
    "orbit_records",
    "packet_record",
    "product",
    "product_name",
    "sample_path",
    "sample_products",
    "scene_product",
    "spare_dsd",
    "state",
    "station_record",
    "tai_to_utc",
    "utc_labels",
    "utc_to_tai",
    "write",
]
