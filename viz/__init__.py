"""Pictures of the algorithms: in the browser, in files and on the command line."""
