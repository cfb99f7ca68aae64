"""Heaps: lists in which the member at i is not less than those at 2i + 1 and 2i + 2 (Floyd 1964)."""

from __future__ import annotations

from bezout.categories import OrderedSet
from bezout.categories.sets import T


def _sink(order: OrderedSet[T], heap: list[T], i: int) -> None:
    while (j := 2 * i + 1) < len(heap):
        j += j + 1 < len(heap) and order.less(heap[j], heap[j + 1])
        if not order.less(heap[i], heap[j]):
            return
        heap[i], heap[j], i = heap[j], heap[i], j


def arranged(order: OrderedSet[T], members: list[T]) -> list[T]:
    """The same list, made a heap."""
    for i in reversed(range(len(members) // 2)):
        _sink(order, members, i)
    return members


def insert(order: OrderedSet[T], heap: list[T], a: T) -> None:
    i = len(heap)
    heap.append(a)
    while i and order.less(heap[above := (i - 1) // 2], a):
        heap[i], heap[above], i = heap[above], a, above


def remove_greatest(order: OrderedSet[T], heap: list[T]) -> None:
    heap[0] = heap[-1]
    del heap[len(heap) - 1]
    _sink(order, heap, 0)
