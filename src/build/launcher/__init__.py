"""What `./course` does. It uses the standard library alone, as it runs before anything is installed."""
