package com.acme;

import lombok.Value;

@Value
class Item {
  int weight;
}
