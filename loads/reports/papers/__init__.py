"""The papers that go with a shipment: the packing list, the declaration of gross mass, and pallet labels."""
