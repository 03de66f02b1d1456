using System.Runtime.CompilerServices;

namespace Sete.Engine.Learning.Kernel;

/// <summary>Zeroed memory that never moves and starts on a cache line. Its pointer is good while this object is reachable.</summary>
internal sealed unsafe class AlignedArray<T>
    where T : unmanaged
{
    private const int CacheLine = 64;

    private readonly long[] storage;

    public AlignedArray(long length)
    {
        storage = GC.AllocateArray<long>(checked((int)((length * sizeof(T) + 2 * CacheLine) / sizeof(long))), pinned: true);
        Start = (T*)(((nint)Unsafe.AsPointer(ref storage[0]) + CacheLine - 1) & -CacheLine);
    }

    public T* Start { get; }
}
