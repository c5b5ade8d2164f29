"""Write the synthetic sample products."""

import argparse

from .sample_set import edge_case_products, sample_products, write


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tests.synthetic", description=__doc__)
    parser.add_argument("directory", help="where to write; made if it does not exist")
    parser.add_argument("--edge-cases", action="store_true", help="write the edge cases instead")
    arguments = parser.parse_args()
    products = edge_case_products() if arguments.edge_cases else sample_products()
    for content in products.values():
        print(write(arguments.directory, content))


if __name__ == "__main__":
    main()
