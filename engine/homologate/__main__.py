from homologate.cli.main import main

main()
