"""What a note says: from a trace or an audit to the blocks of a document."""
