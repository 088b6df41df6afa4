"""What the routes do. Each task runs in a worker process, and gives plain data or a file."""
