"""The view `#/bijection`, which shows all of Φ for one n."""
