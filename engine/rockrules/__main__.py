from rockrules.cli.main import main

main()
