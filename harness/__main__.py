from nscc_conformance.cli import main

main()
