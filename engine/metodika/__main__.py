from metodika.cli.main import main

main()
