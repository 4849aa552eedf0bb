"""From a method's working to a document."""
